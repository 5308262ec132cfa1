import { create } from 'zustand';

export interface Action {
  readonly label: string;
  readonly run: () => void;
}

export interface Notice {
  readonly title: string;
  readonly details?: readonly string[];
  /** From 0 to 1. */
  readonly progress?: number;
  readonly actions?: readonly Action[];
}

/** An alert is a refusal, and stays until dismissed. A status needs no action. */
export const useNotices = create<{ alert: Notice | null; status: Notice | null }>(() => ({
  alert: null,
  status: null,
}));

export const showAlert = (alert: Notice | null) => useNotices.setState({ alert });
export const showStatus = (status: Notice | null) => useNotices.setState({ status });
