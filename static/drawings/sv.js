export const swedish = {
  "One pixel is {mm} mm. The sheet covers {width} × {height} m.":
    "En pixel är {mm} mm. Bladet täcker {width} × {height} m.",
};
