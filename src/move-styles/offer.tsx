import { Button, Notice, Spinner } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __, _n } from '@wordpress/i18n';
import { DialogButtons } from '../ui/dialog-buttons';
import { messageOf } from '../wordpress/message-of';
import type { Path } from '../wordpress/block-settings';
import { sprintf } from '../wordpress/sprintf';
import { applyClass, keepTheirLooks } from './apply';

/** The server gets the new text to analyse first, and a dialog that is closed at once costs it no pages. */
const PAUSE_MS = 400;

export interface Moved {
	name: string;
	places: Path[];
	/** The other blocks that have the same settings. */
	alike: string[];
}

/** Offers the class to the other blocks that have the same settings, as far as they keep their looks with it. */
export function Offer( {
	moved: { name, places, alike },
	onClose,
}: {
	moved: Moved;
	onClose: () => void;
} ): JSX.Element {
	const [ fitting, setFitting ] = useState< string[] >();
	const [ error, setError ] = useState< string >();
	const [ isAccepted, setIsAccepted ] = useState( false );

	useEffect( () => {
		const closing = new window.AbortController();
		const setup = {
			clientIds: alike,
			classes: [],
			signal: closing.signal,
		};
		const timer = setTimeout(
			() =>
				keepTheirLooks( setup, name, places ).then(
					setFitting,
					( cause ) => setError( messageOf( cause ) )
				),
			PAUSE_MS
		);
		return () => {
			clearTimeout( timer );
			closing.abort();
		};
	}, [ alike, name, places ] );
	useEffect( () => {
		if ( isAccepted && fitting?.length ) {
			applyClass( fitting, name, places );
			onClose();
		}
	}, [ isAccepted, fitting, name, places, onClose ] );

	const count = fitting?.length ?? alike.length;
	const unfit = alike.length - count;
	return (
		<div className="kntnt-global-styles-move">
			<p role="status">
				{ sprintf(
					/* translators: 1: a class name, 2: a number of blocks. */
					_n(
						'The styles now come from “%1$s”. %2$d other block has the same settings.',
						'The styles now come from “%1$s”. %2$d other blocks have the same settings.',
						alike.length,
						'kntnt-global-styles'
					),
					name,
					alike.length
				) }{ ' ' }
				{ unfit > 0 &&
					sprintf(
						/* translators: %d: a number of blocks. */
						_n(
							'%d would look different with the class or is not on the page, and is left.',
							'%d would look different with the class or are not on the page, and are left.',
							unfit,
							'kntnt-global-styles'
						),
						unfit
					) }
				{ ! fitting && ! error && <Spinner /> }
			</p>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			<DialogButtons
				cancelLabel={ __( 'Not now', 'kntnt-global-styles' ) }
				onCancel={ onClose }
			>
				<Button
					__next40pxDefaultSize
					// eslint-disable-next-line jsx-a11y/no-autofocus -- The form that had the focus is gone.
					autoFocus
					variant="primary"
					isBusy={ isAccepted && ! fitting }
					disabled={ ! count || !! error }
					accessibleWhenDisabled
					onClick={ () => setIsAccepted( true ) }
				>
					{ sprintf(
						/* translators: %d: a number of blocks. */
						_n(
							'Apply to %d other block',
							'Apply to %d other blocks',
							count,
							'kntnt-global-styles'
						),
						count
					) }
				</Button>
			</DialogButtons>
		</div>
	);
}
