import { EarlyWithdrawal } from "@/components/early-withdrawal/early-withdrawal";
import { toolPage } from "@/components/site/tool-page";
import { earlyWithdrawalTool } from "@/lib/tools/early-withdrawal";

const page = toolPage(earlyWithdrawalTool, EarlyWithdrawal);

export const generateMetadata = page.generateMetadata;
export default page.Page;
