import { Trash2 } from 'lucide-react';
import { IconButton } from './controls.tsx';

interface DeleteButtonProps {
  readonly name: string;
  /** Whether the first click has been made. The list keeps this, so that only one of its rows asks at a time. */
  readonly confirming: boolean;
  readonly onAsk: () => void;
  readonly onDelete: () => void;
}

/** Takes two clicks, for what Undo cannot bring back. */
export function DeleteButton({ name, confirming, onAsk, onDelete }: DeleteButtonProps) {
  if (!confirming) return <IconButton icon={Trash2} label={`Delete ${name}`} onClick={onAsk} />;
  return (
    <button type="button" className="button bad" onClick={onDelete}>
      Delete for good
    </button>
  );
}
