import { useEffect } from "react";
import { useLocation } from "wouter";
import { useOpenQuestion } from "./askFirst.ts";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";

/** Shows the question of askFirst. The shell has the only one. */
export function Asker() {
  const question = useOpenQuestion();
  const [path] = useLocation();
  // biome-ignore lint/correctness/useExhaustiveDependencies: leaving its page declines a question
  useEffect(() => question?.answer(false), [path]);
  if (!question) return null;

  const { title, confirm, cancel = "Cancel", danger, wide, body, answer } = question;
  return (
    <Dialog key={title} title={title} wide={wide} onClose={() => answer(false)}>
      {typeof body === "string" ? <p>{body}</p> : body}
      <div className="actions">
        <Button onClick={() => answer(false)}>{cancel}</Button>
        <Button variant={danger ? "danger" : "primary"} onClick={() => answer(true)}>
          {confirm}
        </Button>
      </div>
    </Dialog>
  );
}
