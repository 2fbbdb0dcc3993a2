// What to look at in a postcensal study's last year.

const REVIEWS_A_PAGE = 10;
const REASONS = { off_trend: "Far from its trend", not_reported: "Did not report", persons_per_unit: "Persons per unit" };

function showReview() {
  const { study } = state;
  byId("review-section").hidden = !study.is_postcensal || !study.review || Boolean(state.search);
  if (byId("review-section").hidden) return;
  const items = study.review.filter((item) => !state.within || holds(state.within, study.byId.get(item.area_id)));
  byId("review-title").textContent = `What to look at: ${items.length ? figure(items.length) : "nothing stands out"}`;
  byId("review").hidden = !items.length;
  fillTable("review", ["Area", "People at stake", "Why", "Cause"], [1], items.slice(0, state.reviews).map((item) => {
    const area = study.byId.get(item.area_id);
    return [link(fullName(area), addressOf(area)), figure(item.people), [REASONS[item.reason], smallPrint(item.detail)], words(item.cause ?? "")];
  }));
  byId("more-review").hidden = items.length <= state.reviews;
}
