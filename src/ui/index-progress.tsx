import { Notice, ProgressBar } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { request } from '../wordpress/api';
import { messageOf } from '../wordpress/message-of';

export interface Progress {
	done: number;
	total: number;
}

export function Meter( {
	done,
	total,
	label,
}: Progress & { label: string } ): JSX.Element {
	return (
		<ProgressBar
			className="kntnt-global-styles-meter"
			aria-label={ label }
			value={ total ? ( 100 * done ) / total : undefined }
		/>
	);
}

/** Builds the rest of the index, and shows how far it has come until it is done. */
export function IndexProgress( {
	onDone,
}: {
	onDone: () => void;
} ): JSX.Element | null {
	const [ progress, setProgress ] = useState< Progress >();
	const [ error, setError ] = useState< string >();

	useEffect( () => {
		let isWanted = ! error;
		( async () => {
			for ( let data: object | undefined; isWanted; data = {} ) {
				const next = await request< Progress >( '/index', data );
				setProgress( next );
				if ( next.done >= next.total ) {
					return onDone();
				}
			}
		} )().catch( ( cause ) => setError( messageOf( cause ) ) );
		return () => {
			isWanted = false;
		};
	}, [ error, onDone ] );

	if ( ! error && ( ! progress || progress.done >= progress.total ) ) {
		return null;
	}
	const message = __(
		'The index of your content is incomplete, so uses may be missing.',
		'kntnt-global-styles'
	);
	return (
		<Notice
			status={ error ? 'error' : 'info' }
			isDismissible={ false }
			spokenMessage={ message }
			actions={
				error
					? [
							{
								label: __( 'Try again', 'kntnt-global-styles' ),
								onClick: () => setError( undefined ),
							},
						]
					: []
			}
		>
			{ message } { error }
			{ progress && (
				<Meter
					{ ...progress }
					label={ __( 'Indexing', 'kntnt-global-styles' ) }
				/>
			) }
		</Notice>
	);
}
