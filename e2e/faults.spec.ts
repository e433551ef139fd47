import { once } from "node:events";
import { Agent, get } from "node:http";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import Sqlite from "libsql";
import { logInAsOwner, PASSWORD, postComment } from "../scripts/support/comments";
import { scratchFolder } from "../scripts/support/processes";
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

test("the first calculation does not wait for a silent database", async ({ ownSite }) => {
  const database = createServer((socket) => socket.on("error", () => {}).unref());
  await once(database.listen(0, "127.0.0.1").unref(), "listening");
  const site = await ownSite.start({
    DATABASE_URL: `postgres://127.0.0.1:${database.address().port}/none`,
  });
  expect((await fetch(`${site.origin}/api/v1/cd?${FIVE_YEARS}`)).status).toBe(200);
  expect(site.output()).not.toContain("Could not open");
  await expect.poll(site.output).toMatch(/Could not open.*did not answer in time/);
});

test("the site serves when nothing can be written to the disk", async ({ ownSite }) => {
  const settings = { DATA_DIR: scratchFolder(), ADMIN_PASSWORD: PASSWORD };
  await (await ownSite.start(settings)).stop();
  const full = ["sh", "-c", 'ulimit -f 0 && exec "$@"', "sh"];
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
  // A knock that is queued as the port closes is reset after it connects, so each is heard out.
  const knock = () =>
    connect(socket.remotePort, "127.0.0.1")
      .end()
      .toArray()
      .then(
        () => "open",
        ({ code }) => code,
      );
  await expect.poll(knock).toBe("ECONNREFUSED");
  socket.write(body);
  expect((await socket.toArray()).join("")).toContain('"saved":true');
  expect([0, 143]).toContain(await exited);
});

test("a wrong setting stops the start, and is named", async ({ ownSite }) => {
  await expect(ownSite.start({ SITE_URL: "cd.example" })).rejects.toThrow(
    /SITE_URL must be an origin/,
  );
});

test("a request that asks to upgrade is answered, and does not hold up a stop", async ({
  ownSite,
}) => {
  const site = await ownSite.start();
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const headers = { Connection: "Upgrade, HTTP2-Settings", Upgrade: "h2c", "HTTP2-Settings": "" };
  for (const [path, status] of [
    ["/goal", 200],
    ["/no/such/page", 404],
    ["/", 200],
  ]) {
    const [response] = await once(get(site.origin + path, { agent, headers }), "response");
    await response.toArray();
    expect(response.statusCode).toBe(status);
  }
  expect([0, 143]).toContain(await site.stop());
});

test("while another writer holds SQLite's lock the site serves, and nothing is lost after", async ({
  ownSite,
}) => {
  const DATA_DIR = scratchFolder();
  const { origin } = await ownSite.start({ DATA_DIR, ADMIN_PASSWORD: PASSWORD });
  await postComment(origin, "Before");
  const { cookie, comments } = await logInAsOwner(origin);
  const health = async () => (await (await fetch(`${origin}/api/health`)).json()).database;

  const other = new Sqlite(join(DATA_DIR, "comments.db"));
  other.exec("BEGIN IMMEDIATE");
  const body = new URLSearchParams({ id: "1" });
  const deleting = fetch(`${origin}/admin/delete`, {
    method: "POST",
    body,
    headers: { origin, cookie },
  });
  const figures = fetch(`${origin}/api/v1/cd?${FIVE_YEARS}`);
  expect(await Promise.race([deleting, figures])).toHaveProperty("status", 200);
  expect(await health()).toBe("down");
  expect(await (await deleting).text()).toContain("Nothing was changed");
  other.exec("COMMIT");

  expect((await postComment(origin, "After")).status).toBe(200);
  expect(await health()).toBe("up");
  expect(await comments()).toMatchObject([{ body: "Before" }, { body: "After" }]);
});

test("a form from a page of the first release is saved, or given back whole", async ({
  ownSite,
}) => {
  const { origin } = await ownSite.start({ ADMIN_PASSWORD: PASSWORD });
  const send = async (email) => {
    const body = new FormData();
    // That release's form named a server action of its own build.
    const action = {
      $ACTION_REF_1: "",
      "$ACTION_1:0": `{"id":"${"6".repeat(42)}","bound":"$@1"}`,
      "$ACTION_1:1": '["$undefined"]',
      $ACTION_KEY: "p/reply",
    };
    const fields = { ...action, page: "/", comment: "利息🏦".repeat(1500), name: "Reader", email };
    for (const [name, text] of Object.entries(fields)) body.set(name, text);
    return (await fetch(`${origin}/reply`, { method: "POST", body, headers: { origin } })).text();
  };
  expect(await send("nonsense")).toContain(`${"利息🏦".repeat(1500)}</textarea>`);
  expect(await send("reader@example.com")).toContain("awaits approval");
  expect(await (await logInAsOwner(origin)).comments()).toHaveLength(1);
});

test("a host's own header tells visitors apart, once it is named", async ({ ownSite }) => {
  const { origin } = await ownSite.start({
    COMMENTS_PER_VISITOR: "1",
    VISITOR_HEADER: "X-Visitor",
  });
  const statuses = [];
  for (const [index, address] of ["192.0.2.1", "192.0.2.2", "192.0.2.1"].entries())
    statuses.push((await postComment(origin, `No. ${index}`, { "X-Visitor": address })).status);
  expect(statuses).toEqual([200, 200, 429]);
});

test("a visitor cannot name their own address", async ({ ownSite }) => {
  const { origin } = await ownSite.start({ COMMENTS_PER_VISITOR: "1" });
  const statuses = [];
  for (const claim of ["192.0.2.1", "192.0.2.2"]) {
    const headers = { "X-Forwarded-For": claim, "X-Socket-Address": claim };
    statuses.push((await postComment(origin, claim, headers)).status);
  }
  expect(statuses).toEqual([200, 429]);
});
