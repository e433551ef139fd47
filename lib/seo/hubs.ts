/** The pages that list others, and have no file in content/. */
export const HUBS = {
  guides: {
    title: "Guides to certificates of deposit",
    description:
      "Plain answers to the questions that savers ask about CDs, with worked figures and the rules behind them.",
    path: "/guides",
  },
  scenarios: {
    title: "How much does a CD earn?",
    description:
      "Interest on common deposits and terms, to the cent. The APYs are round examples, not offers: open any row and put in your own.",
    path: "/scenarios",
  },
};
