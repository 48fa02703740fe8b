const MAX_REMEMBERED = 512;
const MAX_REMEMBERED_LENGTH = 200;

/** Keeps the answers for short texts, since types and schema addresses recur from file to file. */
export function remembering<Answer>(answerFor: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    if (text.length > MAX_REMEMBERED_LENGTH) return answerFor(text);
    const known = answers.get(text);
    if (known !== undefined) return known;
    if (answers.size === MAX_REMEMBERED) answers.clear();
    const answer = answerFor(text);
    // A copy, since a string cut from a whole YAML file would keep all of that alive.
    answers.set(text.split("").join(""), answer);
    return answer;
  };
}
