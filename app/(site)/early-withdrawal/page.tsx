import { EarlyWithdrawal } from "@/components/tools/early-withdrawal/early-withdrawal";
import { toolPage } from "@/components/tools/tool-page";
import { earlyWithdrawalTool } from "@/lib/tools/early-withdrawal/tool";

const page = toolPage(earlyWithdrawalTool, EarlyWithdrawal);

export const generateMetadata = page.generateMetadata;
export default page.Page;
