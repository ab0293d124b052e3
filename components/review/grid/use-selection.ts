import { useCallback, useState } from "react";

export type Selection = ReturnType<typeof useSelection>;

const NOTHING = { lines: new Set<number>(), everything: false };

/** The ticked rows of a view. `everything` extends the choice to the other pages. */
export function useSelection(view: string) {
  const [state, setState] = useState({ view, ...NOTHING });
  if (state.view !== view) setState({ view, ...NOTHING });

  const select = useCallback((lines: number[], selected: boolean) => {
    setState((earlier) => {
      const others = [...earlier.lines].filter((line) => !lines.includes(line));
      return { ...earlier, everything: false, lines: new Set(selected ? [...others, ...lines] : others) };
    });
  }, []);

  return {
    lines: state.lines,
    everything: state.everything,
    select,
    selectEverything: () => setState({ ...state, everything: true }),
    clear: () => setState({ view, ...NOTHING }),
  };
}
