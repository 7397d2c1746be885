// A grammar's Lua gives what lua5.4 gives, natively and in WebAssembly.
import { spawnSync } from "node:child_process";
import { expect, PLANLOOM, ROOT, test } from "../browser/fixtures.mjs";

// The bodies of functions. Those that fail must fail with the same words.
const BODIES = String.raw`
return table.concat({ "a", "b", "c", "d" }, "-", 2, 3), table.concat({}, "x"), table.concat({ 1, 2.5 })
return table.concat({ 1, {}, 3 })
local t = { "a", "b" } table.insert(t, 1, nil) return t[1], t[2], t[3]
local t = { "a", "b" } table.insert(t, 9, "z")
table.insert({}, 1, 2, 3)
local t = { 1, 2, 3 } return table.remove(t, 1), table.remove(t), table.remove({}), #t, table.remove(t, 2)
return table.remove({ 1 }, 5)
return table.unpack({ 1, 2, 3 }, 2), table.pack(1, nil, nil).n, table.unpack(table.move({ 1, 2, 3 }, 1, 2, 2))
local t = {} for i = 1, 3000 do t[i] = i * 7919 % 1009 end table.sort(t) return t[1], t[1500], t[3000]
local t = { "pear", "Fig", "apple" } table.sort(t, function(a, b) return #a < #b end) return table.unpack(t)
table.sort({ 1, "a" }, 3)
local t, n = { a = 1, b = 2, c = 3 }, 0 for _ in pairs(t) do n = n + 1 t.a, t.b, t.c = nil end return n
local t, n = { 5, x = 1, [true] = 2, [{}] = 3 }, 0 for k, v in next, t do n = n + v t[k] = nil end return n, next(t)
local t, n = {}, 0 for i = 1, 3000 do t["cell" .. i] = i end for _, v in pairs(t) do n = n + v end return n
for _ in pairs(nil) do end
return select("#", 1, nil), select(-1, "a", "b"), select(2, "a", "b", "c")
return string.format("%5.2f|%-4d|%03x|%s|%q|%g|%%", math.pi, 7, 255, nil, 'a"b', 1e20)
return ("%d"):format(1.5)
return ("ab"):rep(3, "-"), ("x"):rep(0), ("Hall"):upper():reverse(), ("abc"):byte(-1), string.char(72, 105)
return ("room 12"):match("^(%a+)%s*(%d+)$")
return ("a.b"):find(".", 1, true), ("f(a(b))"):match("%b()"), ("a b c"):gsub("%w", { a = 1 })
local s = "" for k, v in ("a=1, b=2"):gmatch("(%w+)=(%w+)") do s = s .. v .. k end return s
return 2 ^ 10, -2 ^ 2, 2 ^ -1, 2 ^ 3 ^ 2, (-8) ^ 3, 10 ^ -3 == 0.001, "3" ^ "2", 0 ^ 0, 2 ^ 1024, 27 ^ (1 / 3), "^" .. [[^]] --[[ ^ ]]
return nil ^ 2
return math.exp(1), math.log(8, 2), math.log(1000, 10), math.log(0), math.log(7, 3), math.log(0.999)
return math.sin(1), math.cos(-100), math.tan(4), math.asin(0.3), math.acos(-1), math.atan(1, -2), math.atan(-7)
return math.fmod(-7, 3), math.tointeger(3.0), math.type(1), math.deg(math.pi), math.maxinteger, math.modf(2.5)
return tonumber("ff", 16), tostring(1e15), 7 // 2, 7 / 2, math.floor(-0.5), math.max(1, 2.5)
for i = 1, 100000 do local point = { x = i, y = i } end return true
`
  .trim()
  .split("\n");

const AS_TEXT = `local function text(...)
  local all = table.pack(...)
  for i = 1, all.n do all[i] = tostring(all[i]) end
  return table.concat(all, " ")
end`;
const grammarOf = (body) => `${AS_TEXT}
grammar { framework = "graph", start = function() set("out", text((function() ${body}\nend)())) end }`;
/** Without its place, its first capital, its full stop, or the argument's number, which differs among 5.4's releases. */
const cause = (message) =>
  `fails: ${/^(?:.*?(?:\}|\):\d+): )?(.*?)\.?$/m
    .exec(message.trim())[1]
    .toLowerCase()
    .replace(/#\d to '.*?'/, "")}`;

function inLua(body) {
  const { stdout, stderr, error } = spawnSync(
    "lua5.4",
    ["-e", `${AS_TEXT} io.write(text((function() ${body}\nend)()))`],
    { encoding: "utf8" },
  );
  if (error) throw error;
  return stderr ? cause(stderr) : stdout;
}

function natively(body) {
  const { stdout, stderr } = spawnSync(PLANLOOM, ["derive", "-"], {
    input: grammarOf(body),
    encoding: "utf8",
  });
  return stderr ? cause(stderr) : JSON.parse(stdout).notes.out;
}

async function inWebAssembly() {
  const loom = await (await import(`${ROOT}build/npm/planloom.js`)).load();
  return (body) => {
    try {
      return loom.derive(grammarOf(body)).notes.out;
    } catch ({ message }) {
      return cause(message);
    }
  };
}

test("the library gives what lua5.4 gives", async () => {
  for (const run of [natively, await inWebAssembly()]) {
    for (const body of BODIES) expect.soft(run(body), body).toBe(inLua(body));
  }
});

const FUNCTIONS = [
  "x ^ 0.37",
  "1.01 ^ -x",
  "math.exp(x / 9)",
  "math.log(x)",
  "math.sin(x)",
  "math.tan(x)",
  "math.atan(x, -40)",
];

test("powers and the math library are within a bit of C's, and the same in both builds to the last", async () => {
  const inPage = await inWebAssembly();
  for (const expression of FUNCTIONS) {
    const values = `local t = {} for i = 1, 35 do local x = 1 + i ^ 2 / 7 t[i] = ("%.17g"):format(${expression}) end return table.unpack(t)`;
    const expected = inLua(values).split(" ");
    for (const [index, value] of natively(values).split(" ").entries())
      expect(Math.abs(value / expected[index] - 1), expression).toBeLessThan(3e-16);
    const digest = `local sum = 0 for i = 1, 5000 do local x = 1 + i / 7 sum = sum * 31 + tonumber(("%a"):format(${expression}):match("%.(%x+)") or "0", 16) end return sum`;
    expect(natively(digest)).toMatch(/^-?\d+$/);
    expect(inPage(digest), expression).toBe(natively(digest));
  }
});

test("the memory budget ends at the same place in both builds", async () => {
  const inPage = await inWebAssembly();
  for (const garbage of [
    "{ i, i, i, i, i, i }",
    "('x'):rep(600) .. i",
    "{ a = i, b = {}, c = function() return i end }",
  ]) {
    const loop = (count) => `for i = 1, ${count} do local _ = ${garbage} end return "fits"`;
    let [fits, fails] = [1, 2 ** 18];
    while (fails - fits > 1) {
      const middle = (fits + fails) >> 1;
      if (natively(loop(middle)) === "fits") fits = middle;
      else fails = middle;
    }
    expect([fits, fails].map(loop).map(inPage), garbage).toEqual([
      "fits",
      expect.stringContaining("8 mb of memory"),
    ]);
  }
});
