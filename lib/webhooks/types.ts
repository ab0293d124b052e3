export interface Attempt {
  /** `pending` means that it will be tried again. */
  status: string;
  attempts: number;
  outcome: string | null;
}

export interface Delivery extends Attempt {
  id: string;
  type: string;
  importId: string | null;
  createdAt: string;
}

/** The webhook as an admin sees it: without its secret. */
export interface WebhookInfo {
  url: string;
  /** The latest, newest first. */
  deliveries: Delivery[];
}
