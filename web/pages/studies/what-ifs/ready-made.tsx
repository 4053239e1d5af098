import type { ComponentChildren, ComponentType, JSX } from "preact";
import type { JsonObject } from "../../../engine/types";
import { type Bilingual, inLanguage } from "../../../locales";
import { FollowUp } from "../shared/follow-up";
import type { Basis } from "./requests";
import { useWhatIf, type WhatIf } from "./use-what-if";

/** One of a paper's own what-ifs. */
export interface ReadyMade {
  label: Bilingual;
  /** What is varied, and what of it is assumed. */
  note: Bilingual;
  request(basis: Basis): JsonObject;
  View: ComponentType;
}

/** For the usual kind, which runs its request and shows the result. */
export function readyMade<Result>(
  definition: Omit<ReadyMade, "View"> & { show(result: Result, whatIf: WhatIf<Result>): ComponentChildren },
): ReadyMade {
  function View(): JSX.Element {
    const whatIf = useWhatIf<Result>(definition.request);
    return (
      <FollowUp answer={whatIf.answer} describe={whatIf.describe}>
        {(result) => definition.show(result, whatIf)}
      </FollowUp>
    );
  }
  return { ...definition, View };
}

export function ReadyMadeView({ note, View }: ReadyMade): JSX.Element {
  return (
    <>
      <p>{inLanguage(note)}</p>
      <View />
    </>
  );
}
