import { startSite } from "../../scripts/support/processes";

/** Builds the site for production, and serves it to the tests that change nothing. */
export default async function setUp() {
  const site = await startSite();
  process.env.TEST_SITE = site.origin;
  return () => site.stop();
}
