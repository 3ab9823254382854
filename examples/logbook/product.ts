// What the product has without Kith. A real one keeps this in its own database.

export const users = new Map([
  ["1", "Ada Brook"],
  ["2", "Ben Ruiz"],
  ["3", "Cy Okoro"],
  ["4", "Dee Marsh"],
]);

/** Kith knows the crew by the product's own ID for it. */
export const crewID = "crew-7";
export const crew = `ext:${crewID}`;

/** Each needs one of Kith's privileges, or an action of the product's own. */
export const documents = [
  { title: "Watch list", needs: "READ" },
  { title: "Passage plan", needs: "charts.read" },
  { title: "Insurance papers", needs: "UPDATE" },
];
