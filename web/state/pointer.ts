/** JSON Pointers (RFC 6901) over documents that are never changed in place. */
import type { Json, JsonObject } from "../engine/types";

export function tokensOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~"));
}

export function pointerTo(...tokens: (string | number)[]): string {
  return tokens.map((token) => `/${String(token).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

/** Whether `pointer` is `ancestor` itself or lies below it. */
export function isWithin(pointer: string, ancestor: string): boolean {
  return pointer === ancestor || pointer.startsWith(`${ancestor}/`);
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function child(node: unknown, token: string): Json | undefined {
  if (Array.isArray(node)) return node[Number(token)];
  return isObject(node) && Object.hasOwn(node, token) ? node[token] : undefined;
}

export function getAt(document: unknown, pointer: string): Json | undefined {
  return tokensOf(pointer).reduce<Json | undefined>(child, document as Json);
}

function set(node: Json | undefined, [token, ...rest]: string[], value: Json): Json {
  if (token === undefined) return value;
  const next = set(child(node, token), rest, value);
  if (isObject(node) || !/^\d+$/.test(token)) return { ...(isObject(node) ? node : {}), [token]: next };
  const list = Array.isArray(node) ? [...node] : [];
  while (list.length < Number(token)) list.push({});
  list[Number(token)] = next;
  return list;
}

/** Makes missing parents: a list where the next token is a number, otherwise an object. */
export function setAt<Document extends object>(document: Document, pointer: string, value: Json): Document {
  return set(document as Json, tokensOf(pointer), value) as Document;
}

function remove(node: Json, [token, ...rest]: string[]): Json {
  const old = token === undefined ? undefined : child(node, token);
  if (token === undefined || old === undefined) return node;
  if (rest.length === 0 && Array.isArray(node)) return node.filter((_, index) => index !== Number(token));
  const next = rest.length > 0 ? remove(old, rest) : {};
  if (Array.isArray(node) || !isObject(next) || Object.keys(next).length > 0) return set(node, [token], next);
  const { [token]: _removed, ...others } = node as JsonObject;
  return others;
}

/** Also removes the objects that this leaves empty, except items of a list, which keep their places. */
export function removeAt<Document extends object>(document: Document, pointer: string): Document {
  return remove(document as Json, tokensOf(pointer)) as Document;
}

/** Deep equality, whatever the order of keys. Shared parts, such as a long upload, are not walked. */
export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => sameJson(item, b[i]));
  if (!isObject(a) || !isObject(b) || Object.keys(a).length !== Object.keys(b).length) return false;
  return Object.keys(a).every((key) => sameJson(a[key], child(b, key)));
}
