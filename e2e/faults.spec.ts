import { once } from "node:events";
import { connect, createServer } from "node:net";
import { logInAsOwner, PASSWORD, postComment } from "../scripts/support/comments";
import { scratchFolder, START_SITE } from "../scripts/support/processes";
import { expect, FIVE_YEARS, test } from "./support/test";

async function expectServingButNotSaving({ origin }) {
  const refused = await postComment(origin, "x".repeat(5000));
  expect(refused.status).toBe(503);
  expect((await refused.json()).errors[0].message).toContain("We could not save your comment");
  for (const path of [
    "/",
    "/guides/cd-ladders",
    `/results?${FIVE_YEARS}&state=1`,
    "/goal",
    "/api/health",
  ]) {
    expect((await fetch(origin + path)).status, path).toBe(200);
  }
}

for (const database of ["SQLite", "PostgreSQL"]) {
  test(`comments acknowledged by ${database} survive kill -9`, async ({ ownSite }) => {
    test.skip(database === "PostgreSQL" && !process.env.TEST_DATABASE_URL);
    const settings = {
      ...(database === "SQLite"
        ? { DATA_DIR: scratchFolder() }
        : { DATABASE_URL: await ownSite.postgres() }),
      ADMIN_PASSWORD: PASSWORD,
      COMMENTS_PER_VISITOR: "100",
    };
    const first = await ownSite.start(settings);
    const texts = Array.from({ length: 50 }, (_, index) => `Comment ${index}`);
    const replies = await Promise.all(texts.map((text) => postComment(first.origin, text)));
    await first.stop("SIGKILL");
    expect(replies.map(({ status }) => status)).toEqual(Array(50).fill(200));

    const owner = await logInAsOwner((await ownSite.start(settings)).origin);
    expect((await owner.comments()).map(({ body }) => body).sort()).toEqual(texts.sort());
  });
}

for (const [fault, treat] of [
  ["hangs up", (socket) => socket.destroy()],
  ["never answers", (socket) => socket.on("error", () => {}).unref()],
]) {
  test(`the site serves while its database ${fault}`, async ({ ownSite }) => {
    const database = createServer(treat).listen(0, "127.0.0.1").unref();
    await once(database, "listening");
    const site = await ownSite.start({
      DATABASE_URL: `postgres://127.0.0.1:${database.address().port}/none`,
    });
    await expectServingButNotSaving(site);
    expect(await (await fetch(`${site.origin}/api/health`)).json()).toEqual({
      status: "ok",
      database: "down",
    });
  });
}

test("the site serves when nothing can be written to the disk", async ({ ownSite }) => {
  const settings = { DATA_DIR: scratchFolder(), ADMIN_PASSWORD: PASSWORD };
  await (await ownSite.start(settings)).stop();
  const full = ["sh", "-c", 'ulimit -f 0 && exec "$@"', "sh", ...START_SITE];
  await expectServingButNotSaving(await ownSite.start(settings, full));
});

test("the first start prints a password that works, and no later start does", async ({
  ownSite,
}) => {
  const settings = { DATA_DIR: scratchFolder() };
  const first = await ownSite.start(settings);
  const [, password] = /only this once: (\S{20,})/.exec(first.output());
  await first.stop();
  const second = await ownSite.start(settings);
  expect(second.output()).not.toContain("password");
  expect(await (await logInAsOwner(second.origin, password)).comments()).toEqual([]);
});

test("SIGTERM lets a request under way finish, and then the site stops cleanly", async ({
  ownSite,
}) => {
  const site = await ownSite.start();
  const body = "page=/&comment=Late&name=Reader&email=reader@example.com";
  const socket = connect(Number(new URL(site.origin).port), "127.0.0.1").setEncoding("utf8");
  socket.write(
    "POST /api/comments HTTP/1.1\r\nHost: site\r\nExpect: 100-continue\r\n" +
      `Content-Type: application/x-www-form-urlencoded\r\nContent-Length: ${body.length}\r\n\r\n`,
  );
  await once(socket, "data");
  const exited = site.stop("SIGTERM");
  await expect
    .poll(() =>
      fetch(site.origin).then(
        () => "open",
        () => "closed",
      ),
    )
    .toBe("closed");
  socket.write(body);
  expect((await socket.toArray()).join("")).toContain('"saved":true');
  expect(await exited).toBe(0);
});

test("a wrong setting stops the start, and is named", async ({ ownSite }) => {
  await expect(ownSite.start({ SITE_URL: "cd.example" })).rejects.toThrow(
    /SITE_URL must be an origin/,
  );
  await expect(ownSite.start({ DATA_DIR: START_SITE[1] })).rejects.toThrow(
    /DATA_DIR must be a folder/,
  );
});
