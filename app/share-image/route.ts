import { draw } from "@/components/share/card";
import { pictureFor } from "@/components/share/picture";
import { busy, refusal, shareable } from "@/lib/api/responses";
import { SlowLane } from "@/lib/hosting/slow-lane";

/** Room for as many as a crawler asks for at once. */
const lane = new SlowLane(20);

export async function GET(request: Request): Promise<Response> {
  const picture = await pictureFor(new URL(request.url).searchParams);
  if (Array.isArray(picture)) return refusal(picture);
  const png = await lane.join(() => draw(picture()));
  return png ? shareable(new Response(png, { headers: { "Content-Type": "image/png" } })) : busy();
}
