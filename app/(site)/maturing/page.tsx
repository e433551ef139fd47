import { Maturing } from "@/components/tools/maturing/maturing";
import { toolPage } from "@/components/tools/tool-page";
import { maturingTool } from "@/lib/tools/maturing/tool";

const page = toolPage(maturingTool, Maturing);

export const generateMetadata = page.generateMetadata;
export default page.Page;
