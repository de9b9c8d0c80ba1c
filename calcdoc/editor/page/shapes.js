// Which of a field's shapes a value has, and which keys of a group are worth showing.

import { isMap, own } from "./state.js";

const SINGLE = ["text", "words", "choice"];
export const isSingle = (field) => SINGLE.includes(field.kind);

// For a value that its field does not expect, so that it can still be seen and mended.
function shapeLike(value) {
  if (Array.isArray(value)) return { kind: "list", item: { kind: "text" } };
  return isMap(value) ? { kind: "group", fields: [] } : { kind: "text" };
}

function suits(shape, value) {
  if (Array.isArray(value)) return shape.kind === "list";
  if (isMap(value)) return ["group", "map"].includes(shape.kind) || (shape.kind === "words" && isBilingual(value));
  return value === undefined || value === "" || isSingle(shape);
}

const isBilingual = (value) => Object.entries(value).every(([code, one]) => /^(de|en)$/.test(code) && one.trim);

// `others` are the shapes that it could have instead.
export function shapeOf(field, value) {
  const shapes = field.kind === "either" ? field.shapes : [field];
  const suited = shapes.filter((shape) => suits(shape, value));
  const groups = suited.filter((shape) => shape.kind === "group");
  const shape = suited.find(isSingle) ?? (groups.length > 1 ? united(groups, value) : suited[0]) ?? shapeLike(value);
  return { ...field, ...shape, others: shapes.filter((one) => one.kind !== shape.kind) };
}

const keyIn = (group, name) => group.fields.find((field) => field.name === name);

// By its declaration, so that a field keeps its place whatever is entered.
export const isBlock = (field) => !isSingle(shapeOf(field.kind === "list" ? field.item : field));

// Variants as one group: the keys of those that the value can still become.
function united(groups, value) {
  const tags = groups.map((group) => keyIn(group, "type")?.choices ?? []);
  const misfits = (group) => Object.keys(value || {}).filter((name) => !keyIn(group, name)).length;
  const fewest = Math.min(...groups.map(misfits));
  const named = groups.filter((_, index) => tags[index].includes(own(value, "type")));
  const possible = named.length ? named : groups.filter((group) => misfits(group) === fewest);
  const names = new Set(possible.flatMap((group) => group.fields.map((field) => field.name)));
  const isTagged = tags.every((choices) => choices.length);
  const fields = [...names].map((name) => {
    const found = possible.map((group) => keyIn(group, name));
    const field = { ...found.find(Boolean), required: found.every((one) => one?.required) };
    if (name !== "type") return field;
    return isTagged ? { ...field, choices: tags.flat(), variants: groups } : { ...field, choices: null, kind: "text" };
  });
  return { kind: "group", fields: fields.sort((a, b) => (b.name === "type") - (a.name === "type")) };
}

// The value under another `type`, without the keys which that one lacks.
export function retyped(variants, value, type) {
  const variant = variants.find((group) => keyIn(group, "type").choices.includes(type));
  const kept = Object.entries(value || {}).filter(([name]) => name !== "type" && variant && keyIn(variant, name));
  return variant ? { type, ...Object.fromEntries(kept) } : "";
}

// With a field for each key that the model does not know.
export function fieldsOf(group, value, hidden = []) {
  const stray = Object.keys(isMap(value) ? value : {}).filter((name) => !keyIn(group, name) && !hidden.includes(name));
  return [...group.fields, ...stray.map((name) => ({ kind: "text", name, label: name }))];
}

const TAKES = ["from", "reaction"];

// A row that has only begun shows the keys of the example's rows that begin alike.
export function usualKeys(example, value) {
  if (!Array.isArray(example)) return Object.keys(isMap(example) ? example : {});
  const given = Object.keys(value || {});
  if (given.length > 1 || TAKES.includes(given[0])) return [];
  const rows = example.filter(isMap).map(Object.keys);
  return rows.find((names) => (given.length ? names.includes(given[0]) : !TAKES.includes(names[0]))) ?? [];
}
