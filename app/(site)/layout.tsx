export { Frame as default } from "@/components/site/frame";
