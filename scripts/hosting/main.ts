// `npm run check:hosting`. Everything runs on loopback. Linux only.
import { runCheck } from "../support/checks";
import { buildSite } from "../support/processes";
import { checkNextServers } from "./next-servers";
import { checkNginx } from "./nginx";

runCheck(async () => {
  buildSite();
  await checkNginx();
  await checkNextServers();
});
