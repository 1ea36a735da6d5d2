import { Button, Notice } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { dependentsMessage } from '../draft/dependents';
import { merging } from '../draft';
import type { Choice } from '../draft/requests';
import type { Conflict } from '../store/slices/saving';
import { useTask } from '../ui/use-task';
import { sprintf } from '../wordpress/sprintf';
import { Comparison } from './comparison';

/** The second click of a double one would answer a clash that the user has not seen. */
const once =
	( act: () => void ) =>
	( { detail }: React.MouseEvent ): unknown =>
		detail > 1 || act();

/** Asks about one clash at a time. When all are answered, the merged text is the draft. */
export default function ConflictView( {
	conflict,
}: {
	conflict: Conflict;
} ): JSX.Element {
	const { clashes } = conflict;
	const [ choices, setChoices ] = useState< Choice[] >( [] );
	const { run, isBusy, notice } = useTask();
	const dependents = useSelect( dependentsMessage, [] );
	const { where, mine, theirs, whole } = clashes[ choices.length ]!;
	const focusHere = useRefEffect(
		( element: HTMLElement ) => element.focus(),
		[ choices.length ]
	);
	const nothing = `/* ${ __( 'Nothing here', 'kntnt-global-styles' ) } */`;

	function choose( choice: Choice ): void {
		const all = [ ...choices, choice ];
		if ( all.length < clashes.length ) {
			setChoices( all );
		} else {
			run( () => merging.settle( conflict, all ) );
		}
	}

	const renderChoice = ( choice: Choice, label: string ): JSX.Element => (
		<Button
			__next40pxDefaultSize
			variant={ choice === 'mine' ? 'primary' : 'secondary' }
			disabled={ isBusy }
			accessibleWhenDisabled
			onClick={ once( () => choose( choice ) ) }
		>
			{ label }
		</Button>
	);

	return (
		<div className="kntnt-global-styles-stack kntnt-global-styles-conflict">
			<Notice status="warning" isDismissible={ false }>
				{ __(
					'Someone else has published a different change to something that you changed, so your CSS is not published yet. Choose which to keep, and then publish.',
					'kntnt-global-styles'
				) }{ ' ' }
				{ whole ??
					__(
						'All other changes are merged.',
						'kntnt-global-styles'
					) }{ ' ' }
				{ dependents }
			</Notice>
			{ notice }
			<h2 ref={ focusHere } tabIndex={ -1 }>
				{ sprintf(
					/* translators: 1: the number of this clash, 2: how many there are. */
					__( 'Clash %1$d of %2$d', 'kntnt-global-styles' ),
					choices.length + 1,
					clashes.length
				) }{ ' ' }
				{ where && <code dir="ltr">{ where }</code> }
			</h2>
			<Comparison
				left={ {
					css: theirs || nothing,
					label: __( 'Their version', 'kntnt-global-styles' ),
				} }
				right={ {
					css: mine || nothing,
					label: __( 'Your text', 'kntnt-global-styles' ),
				} }
			/>
			<div className="kntnt-global-styles-modal__footer">
				{ choices.length > 0 && (
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ once( () =>
							setChoices( choices.slice( 0, -1 ) )
						) }
					>
						{ __( 'Back', 'kntnt-global-styles' ) }
					</Button>
				) }
				{ renderChoice(
					'theirs',
					__( 'Use their version', 'kntnt-global-styles' )
				) }
				{ renderChoice(
					'mine',
					__( 'Use my text', 'kntnt-global-styles' )
				) }
			</div>
		</div>
	);
}
