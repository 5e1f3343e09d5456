// All that comes from the report goes into the page as text nodes, never as markup.
"use strict";

const byId = (id) => document.getElementById(id);
const report = JSON.parse(byId("data").textContent);
const stories = new Map(Object.entries(report.stories));
const routes = new Map(Object.entries(report.operations));
const topics = [...new Set([...stories.values()].map((story) => story.topic))];

const kindOf = (name) => routes.get(name)?.kind ?? "missing";
const summaryOf = (name) => (routes.has(name) ? `${kindOf(name)} ${routes.get(name).weight}` : "missing");
const addressOf = (name) => "#" + encodeURIComponent(name);

function fill(node, attributes, children) {
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.append(...children);
  return node;
}
const html = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const tagOf = (name) => html("span", { class: "tag " + kindOf(name) }, summaryOf(name));

// The text, where each name of an operation is a link.
const linked = (text) =>
  text.split(/(\w+)/).map((word) => (stories.has(word) ? html("a", { href: addressOf(word) }, word) : word));

function selected() {
  return [...stories.keys()].find((name) => addressOf(name) === location.hash);
}

// ---- The list ----

function passesFilters(name) {
  const story = stories.get(name);
  const text = `${name} ${story.description ?? ""}`.toLowerCase();
  const words = byId("search").value.toLowerCase().split(/\s+/);
  return (
    words.every((word) => text.includes(word)) &&
    ["", kindOf(name)].includes(byId("kind").value) &&
    ["", story.topic].includes(byId("topic").value)
  );
}

function rowOf(name) {
  return html("a", { class: "row", href: addressOf(name), title: name }, html("span", {}, name), tagOf(name));
}

function markSelected() {
  byId("list").querySelector("[aria-current]")?.removeAttribute("aria-current");
  const row = [...byId("list").children].find((each) => each.hash === location.hash);
  row?.setAttribute("aria-current", "true");
  return row;
}

function showList() {
  const names = [...stories.keys()].filter(passesFilters);
  const rows = topics.flatMap((topic) => {
    const ofTopic = names.filter((name) => stories.get(name).topic === topic);
    return ofTopic.length > 0 ? [html("h3", {}, topic), ...ofTopic.map(rowOf)] : [];
  });
  byId("list").replaceChildren(...(rows.length > 0 ? rows : [html("p", {}, "No operation matches.")]));
  markSelected();
}

// ---- The tree: a row for each node, since the names are long ----

const ROW = 30;
const BOX = 22;
const INDENT = 30;
const LETTER = 7.3;

function growTree(nodes, name, times, parent) {
  const route = routes.get(name);
  const repeated = route.uses.length > 0 && nodes.some((node) => node.name === name);
  const node = { name, times, parent, note: summaryOf(name) + (repeated ? ", as above" : "") };
  nodes.push(node);
  if (repeated) return;
  for (const [used, count] of Object.entries(route.times ?? {})) growTree(nodes, used, count, node);
  for (const [used, count] of Object.entries(route.range_times ?? {}))
    nodes.push({ name: used, times: count, parent: node, note: "in the range category", foreign: true });
  for (const call of route.below ?? [])
    nodes.push({ name: call.operation, times: call.times, parent: node, note: `in ${call.category}`, foreign: true });
}

function drawNode(node, row) {
  const label = `${node.times > 1 ? node.times + " \u00d7 " : ""}${node.name} \u00b7 ${node.note}`;
  node.x = node.parent ? node.parent.x + INDENT : 0;
  node.y = row * ROW;
  node.width = label.length * LETTER + 16;
  const box = svg(
    node.foreign ? "g" : "a",
    node.foreign ? { class: "missing" } : { class: kindOf(node.name), href: addressOf(node.name) },
    svg("rect", { x: node.x, y: node.y, width: node.width, height: BOX, rx: 5 }),
    svg("text", { x: node.x + 8, y: node.y + 15 }, label),
  );
  if (!node.parent) return [box];
  const branch = `M${node.parent.x + 12.5} ${node.parent.y + BOX} V${node.y + BOX / 2 + 0.5} H${node.x}`;
  return [svg("path", { d: branch }), box];
}

function drawTree(name) {
  const nodes = [];
  growTree(nodes, name, 1, null);
  const shapes = nodes.flatMap(drawNode);
  const width = Math.max(...nodes.map((node) => node.x + node.width));
  return svg("svg", { width, height: nodes.length * ROW, "aria-label": "Derivation tree" }, ...shapes);
}

// ---- The story of an operation, or the overview ----

const section = (title, parts) => (parts.length > 0 ? [html("h3", {}, title), ...parts] : []);
const formula = (text) => html("pre", {}, ...linked(text));

function storyOf(name) {
  const story = stories.get(name);
  const others = story.alternatives.flatMap((other) => [
    html("p", {}, ...linked(other.obstacle ? `This route ${other.obstacle}:` : `With weight ${other.weight}:`)),
    formula(other.formula),
  ]);
  const users = [...routes.keys()].filter((user) => routes.get(user).uses.includes(name));
  return [
    html("h2", {}, name, " ", tagOf(name)),
    html("p", {}, story.description ?? ""),
    formula(story.signature),
    ...section("Formula", story.formula ? [formula(story.formula)] : []),
    ...section("Down to the primitives", story.formula ? [drawTree(name)] : []),
    ...section(routes.has(name) ? "Alternatives" : "Routes, the nearest first", others),
    ...section("Used by", users.length > 0 ? [html("p", {}, ...linked(users.join(", ")))] : []),
  ];
}

function overview() {
  const listed = (names) => (names.length > 0 ? [html("p", {}, ...linked(names.join(", ")))] : []);
  const next = report.next.map((each) =>
    html("p", {}, ...linked(`${each.operation} brings ${each.unlocks.length} more`)),
  );
  return [
    html("h2", {}, "Overview"),
    html("p", {}, "Click an operation for its formula and its derivation tree."),
    ...section("Properties", listed(report.properties)),
    ...section("It has all defining operations of", listed(report.constructive)),
    ...section("Primitives", listed([...routes.keys()].filter((name) => kindOf(name) === "primitive"))),
    ...section("Primitives that would unlock most", next),
  ];
}

function showStory() {
  const name = selected();
  byId("story").replaceChildren(...(name ? storyOf(name) : overview()));
  byId("story").scrollTop = 0;
  markSelected()?.scrollIntoView({ block: "nearest" });
}

function start() {
  const count = (kind) => [...stories.keys()].filter((name) => kindOf(name) === kind).length;
  document.title = `${report.category} \u2013 Kan report`;
  byId("name").append(html("a", { href: "#" }, report.category));
  byId("counts").append(`Computes ${routes.size} of ${stories.size} operations `);
  for (const kind of ["primitive", "derived", "final", "missing"])
    byId("counts").append(" ", html("span", { class: "tag " + kind }, `${count(kind)} ${kind}`));
  byId("topic").append(...topics.map((topic) => html("option", { value: topic }, topic)));
  byId("filters").addEventListener("input", showList);
  window.addEventListener("hashchange", showStory);
  if (report.operation && !location.hash) location.replace(addressOf(report.operation));
  showList();
  showStory();
}

start();
