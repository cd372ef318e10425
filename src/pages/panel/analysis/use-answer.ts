import { useEffect, useState } from 'preact/hooks';

/** Empty until the answer to `ask` comes. It asks again when `inputs` change. */
export function useAnswer<Value>(
  ask: () => Promise<Value> | undefined,
  inputs: unknown[],
): { value?: Value; failure?: string } {
  const [answer, setAnswer] = useState({});
  useEffect(() => {
    let wanted = true;
    setAnswer({});
    ask()?.then(
      (value) => wanted && setAnswer({ value }),
      (error: Error) => wanted && setAnswer({ failure: error.message }),
    );
    return () => {
      wanted = false;
    };
  }, inputs);
  return answer;
}
