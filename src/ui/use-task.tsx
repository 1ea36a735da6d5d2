import { Notice } from '@wordpress/components';
import { useCallback, useState } from '@wordpress/element';
import { messageOf } from '../wordpress/message-of';

export interface Outcome {
	status: 'success' | 'info' | 'warning' | 'error';
	text: string;
}

export type RunTask = (
	task: () => Promise< Outcome | void >
) => Promise< void >;

/** Runs tasks, and gives a notice with the last one's outcome or error. */
export function useTask(): {
	run: RunTask;
	isBusy: boolean;
	notice: React.ReactNode;
} {
	const [ outcome, setOutcome ] = useState< Outcome | void >();
	const [ running, setRunning ] = useState( 0 );
	const run: RunTask = useCallback( async ( task ) => {
		setOutcome();
		setRunning( ( count ) => count + 1 );
		setOutcome(
			await task().catch( ( error ): Outcome => ( {
				status: 'error',
				text: messageOf( error ),
			} ) )
		);
		setRunning( ( count ) => count - 1 );
	}, [] );
	const notice = outcome ? (
		<Notice status={ outcome.status } onRemove={ () => setOutcome() }>
			{ outcome.text }
		</Notice>
	) : null;
	return { run, isBusy: running > 0, notice };
}
