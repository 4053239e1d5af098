import type { ComponentChildren, ComponentType, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { ResultBase } from "../../../engine/types";
import { inLanguage, messages } from "../../../locales";
import { Card, ChoiceField, Notice } from "../../../ui";
import { locateProblem } from "../editor/inputs";
import { RequestEditor } from "../editor/request-editor";
import { Contents, Part } from "./contents";
import { AnswerProgress, Refused, Waiting } from "./follow-up";
import { nameOf } from "./names";
import { rereadStored } from "./stored";
import { type Study, StudyContext, useStudy } from "./study";
import { terms } from "./terms";

const text = messages({
  en: {
    unfinished: "An input is not a number yet. Below is the last good answer.",
    paper: "On the paper’s inputs, and our assumptions where it gives none",
    own: "On your inputs",
    rough: "A first estimate, being refined",
  },
  de: {
    unfinished: "Eine Eingabe ist noch keine Zahl. Unten steht das letzte gültige Ergebnis.",
    paper: "Mit den Eingaben der Studie und unseren Annahmen, wo sie keine nennt",
    own: "Mit Ihren Eingaben",
    rough: "Eine erste Schätzung, die noch genauer wird",
  },
});

interface Props<Result extends ResultBase> {
  study: Study<Result>;
  Summary: ComponentType<{ result: Result }>;
  Details: ComponentType<{ result: Result }>;
  /** Stands above the inputs. */
  controls?: ComponentChildren;
  /** Further cards, below the details. */
  children: ComponentChildren;
}

function Status(): JSX.Element {
  const { answer, store, currency } = useStudy();
  const t = text();
  const error = answer.error.value;
  const unfinished = Object.keys(store.drafts.value).some((pointer) => pointer !== "");
  const warnings = answer.stale.value ? [] : (answer.result.value?.warnings ?? []);
  return (
    <>
      <div>
        <p class="muted small" data-testid="study-status" data-settled={String(answer.settled.value)}>
          {answer.provisional.value ? t.rough : store.edited.value ? t.own : t.paper}
        </p>
        <AnswerProgress answer={answer} />
      </div>
      {error && <Refused answer={answer} message={locateProblem(error, store.request.value, currency)} />}
      {unfinished && !error && <Notice kind="warning">{t.unfinished}</Notice>}
      {warnings.map((warning) => (
        <Notice key={warning.code + warning.path} kind="warning">
          {locateProblem(warning, store.request.value, currency)}
        </Notice>
      ))}
    </>
  );
}

function Dimmed({ children }: { children: ComponentChildren }): JSX.Element {
  const refused = useStudy().answer.error.value !== null;
  return <div class={`study-details stack-large ${refused ? "study-outdated" : ""}`}>{children}</div>;
}

/** Picks the system, stage or hub that charts and what-ifs show. */
export function SubjectChoice(): JSX.Element | null {
  const { subjects, subject, subjectNames, chooseSubject } = useStudy();
  const options = subjectNames.value.map((value) => ({ value, label: nameOf(value) }));
  if (options.length < 2) return null;
  return (
    <ChoiceField
      label={inLanguage(subjects.label)}
      value={subject.value}
      options={options}
      onChange={chooseSubject}
      segmented={options.length < 4}
    />
  );
}

/** The layout of every study page. */
export function StudyFrame<Result extends ResultBase>(props: Props<Result>): JSX.Element {
  const { study, Summary, Details, controls, children } = props;
  const result = study.answer.result.value;
  useLayoutEffect(rereadStored, []);
  return (
    <StudyContext.Provider value={study}>
      <Contents />
      <div class="study">
        <div class="study-answer">
          <Card title={terms().answer}>
            <Status />
            {result ? (
              <div class="stack" data-testid="study-answer">
                <Summary result={result} />
              </div>
            ) : (
              !study.answer.error.value && <Waiting />
            )}
          </Card>
        </div>
        <div class="study-inputs no-print">
          <Part name="inputs">
            <RequestEditor>{controls}</RequestEditor>
          </Part>
        </div>
        {result && (
          <Dimmed>
            <Part name="charts">
              <Details result={result} />
            </Part>
            {children}
          </Dimmed>
        )}
      </div>
    </StudyContext.Provider>
  );
}
