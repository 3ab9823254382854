import { useState } from "react";
import { Notice, TextArea } from "../../ui/index.ts";

export interface Question {
  id: string;
  text: string;
  required: boolean;
}

/** What was typed in the fields of `Questions`, as the API takes it. */
export const answersTo = (questions: Question[], text: (name: string) => string) =>
  questions.map(({ id }) => ({ questionID: id, text: text(id) })).filter((answer) => answer.text);

interface Typed {
  question: Question;
  answer: string;
}

/** The fields of an application form. What is typed stays if an admin changes the form meanwhile. */
export function Questions({ questions }: { questions: Question[] }) {
  const [typed, setTyped] = useState<Typed[]>(() => carryOver([], questions).rows);
  const [homeless, setHomeless] = useState<Typed[]>();

  if (JSON.stringify(typed.map(({ question }) => question)) !== JSON.stringify(questions)) {
    const { rows, left } = carryOver(typed, questions);
    setTyped(rows);
    if (typed.some(({ answer }) => answer)) setHomeless([...(homeless ?? []), ...left]);
  }

  function enter(id: string, answer: string) {
    setTyped(typed.map((row) => (row.question.id === id ? { ...row, answer } : row)));
  }

  return (
    <>
      {homeless && <Notice>The questions have just changed. Check that your answers fit.</Notice>}
      {typed.map(({ question: { id, text, required }, answer }) => (
        <TextArea
          key={id}
          name={id}
          label={required ? text : `${text} (optional)`}
          required={required}
          rows={2}
          value={answer}
          onChange={({ target }) => enter(id, target.value)}
        />
      ))}
      {homeless?.map(({ question, answer }) => (
        <div key={question.id} className="stack tight">
          <p className="hint">“{question.text}” is no longer asked. You had written:</p>
          <blockquote className="prose">{answer}</blockquote>
        </div>
      ))}
    </>
  );
}

/**
 * Moves each answer to the new question with the same words, or else to a reworded one in the same
 * place. Those that fit neither are left over.
 */
function carryOver(typed: Typed[], questions: Question[]) {
  const gone = typed.filter((row) => !questions.some(({ text }) => text === row.question.text));
  const sources = questions.map(
    ({ text }, index) =>
      typed.find((row) => row.question.text === text) ?? gone.find((row) => row === typed[index]),
  );
  return {
    rows: questions.map((question, index) => ({ question, answer: sources[index]?.answer ?? "" })),
    left: typed.filter((row) => row.answer && !sources.includes(row)),
  };
}
