import { Notice } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../store';
import { tidyName } from '../wordpress/class-name';
import { useTask } from '../ui/use-task';
import { request } from '../wordpress/api';
import { sprintf } from '../wordpress/sprintf';
import { NameForm } from './name-form';
import { RenameReview, type Plan } from './rename-review';
import type { Job } from './rename-run';
import { warningAbout } from './other-uses';
import type { OldName } from './types';

interface Props {
	name: string;
	/** The classes that it can be merged into, if that is what is asked for. */
	others?: string[];
	onRename: ( job: Job ) => void;
}

/** Renames a class or replaces it with another, after showing what would change. */
export function RenameForm( { name, others, onRename }: Props ): JSX.Element {
	const hasDraft = useSelect( ( select ) => select( store ).hasDraft(), [] );
	const [ typed, setTyped ] = useState( '' );
	const [ plan, setPlan ] = useState< Plan & { to: string } >();
	const { run, isBusy, notice } = useTask();
	const to = tidyName( typed );

	async function review(): Promise< void > {
		setPlan( undefined );
		if ( others && ! others.includes( to ) ) {
			throw new Error(
				sprintf(
					/* translators: %s: a class name. */
					__(
						'There is no other class “%s”.',
						'kntnt-global-styles'
					),
					to
				)
			);
		}
		const planned = await request< Plan >(
			`/rename/plan?${ new URLSearchParams( { from: name, to } ) }`
		);
		// A rename that is taken up again, or taken back, finds its own name in the content.
		const isOwn = ( await request< OldName[] >( '/old-names' ) ).some(
			( old ) =>
				[ old.name, old.to ].every(
					( each ) => each === name || each === to
				)
		);
		setPlan( {
			...planned,
			to,
			warning:
				planned.exists || isOwn ? undefined : await warningAbout( to ),
		} );
	}

	// It works on the published stylesheet, which a draft would then conflict with.
	if ( hasDraft ) {
		return (
			<Notice status="info" isDismissible={ false }>
				{ __(
					'To rename the class, first publish or discard your changes to the stylesheet.',
					'kntnt-global-styles'
				) }
			</Notice>
		);
	}
	return (
		<>
			{ others && (
				<p>
					{ __(
						'Merges this class into another, which then has the rules and the content of both.',
						'kntnt-global-styles'
					) }
				</p>
			) }
			<NameForm
				label={
					others
						? __( 'Replace with', 'kntnt-global-styles' )
						: __( 'New name', 'kntnt-global-styles' )
				}
				action={
					others
						? __( 'Review replacement', 'kntnt-global-styles' )
						: __( 'Review rename', 'kntnt-global-styles' )
				}
				value={ typed }
				choices={ others }
				isBusy={ isBusy }
				onChange={ setTyped }
				onSubmit={ () => run( review ) }
			/>
			{ notice }
			{ plan?.to === to && (
				<RenameReview
					from={ name }
					to={ to }
					plan={ plan }
					isReplacing={ !! others }
					onRename={ onRename }
				/>
			) }
		</>
	);
}
