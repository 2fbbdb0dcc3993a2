"""Works out a sheet's layout: where its header is, what each column holds, and which lines are rows."""
