import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import { checkout, readText } from "../examples.mjs";
import type { Json, JsonObject } from "./requests.ts";

/** Lists what is wrong with a document: nothing if it is valid. */
export type Validator = (document: Json) => string[];

/** Definitions that others extend with fields of their own, and that must therefore stay open. */
const EXTENDED = ["distribution", "bands", "stage_option", "estimate", "input"];

/** The published result schemas allow new fields. Closed, they show the fields that they do not describe. */
function closed(schema: Json, name = ""): Json {
  if (Array.isArray(schema)) return schema.map((each) => closed(each));
  if (schema === null || typeof schema !== "object") return schema;
  const copy = Object.fromEntries(Object.entries(schema).map(([key, value]) => [key, closed(value, key)]));
  const describesFields =
    "$ref" in schema
      ? EXTENDED.some((each) => String(schema.$ref).endsWith(`/${each}`))
      : schema.type === "object" && "properties" in schema && !EXTENDED.includes(name);
  return describesFields ? { ...copy, type: "object", unevaluatedProperties: false } : copy;
}

const ajv = new Ajv2020({ allowUnionTypes: true, strictTypes: true, strictTuples: true });
for (const file of readdirSync(join(checkout, "public/schema"))) {
  const schema: JsonObject = JSON.parse(readText(`public/schema/${file}`));
  ajv.addSchema(file.includes("result") ? (closed(schema) as JsonObject) : schema, file);
}

function validator(file: string): Validator {
  const validate = ajv.compile({ $ref: file });
  return (document) =>
    validate(document)
      ? []
      : (validate.errors ?? []).map(
          (error) => `${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
        );
}

export const requestErrors = validator("request.schema.json");
export const resultErrors = validator("result.schema.json");
