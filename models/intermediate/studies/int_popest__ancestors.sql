{{ popest.ancestors(ref('int_popest__areas'), by=['study_id']) }}
