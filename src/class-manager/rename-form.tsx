import { CheckboxControl, Notice } from '@wordpress/components';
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
import type { Names, OldName } from './types';
import { shortList } from '../ui/short-list';

interface Props {
	name: string;
	/** The classes that it can be merged into, if that is what is asked for. */
	others?: string[];
	/** The classes that are named after it, and can be renamed with it. */
	parts: string[];
	onRename: ( job: Job ) => void;
}

async function planFor(
	{ from, to }: Names,
	oldNames: OldName[]
): Promise< Plan > {
	const planned = await request< Plan >(
		`/rename/plan?${ new URLSearchParams( { from, to } ) }`
	);
	// A rename that is taken up again, or taken back, finds its own name in the content.
	const isOwn = oldNames.some( ( old ) =>
		[ old.name, old.to ].every( ( each ) => each === from || each === to )
	);

	return {
		...planned,
		from,
		to,
		warning: planned.exists || isOwn ? undefined : await warningAbout( to ),
	};
}

/** Renames a class or replaces it with another, after showing what would change. */
export function RenameForm( {
	name,
	others,
	parts,
	onRename,
}: Props ): JSX.Element {
	const hasDraft = useSelect( ( select ) => select( store ).hasDraft(), [] );
	const [ typed, setTyped ] = useState( '' );
	const [ plans, setPlans ] = useState< Plan[] >();
	const [ withParts, setWithParts ] = useState( false );
	const { run, isBusy, notice } = useTask();
	const to = tidyName( typed );

	const renames = ( isWithParts: boolean ): Names[] =>
		[ name, ...( isWithParts ? parts : [] ) ].map( ( from ) => ( {
			from,
			to: to + from.slice( name.length ),
		} ) );
	const isReviewed =
		plans?.[ 0 ]?.to === to && plans.length === renames( withParts ).length;

	async function review( isWithParts = withParts ): Promise< void > {
		setPlans( undefined );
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
		const oldNames = await request< OldName[] >( '/old-names' );
		const planned = [];
		for ( const names of renames( isWithParts ) ) {
			planned.push( await planFor( names, oldNames ) );
		}
		setPlans( planned );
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
			{ parts.length > 0 && (
				<CheckboxControl
					__nextHasNoMarginBottom
					label={ sprintf(
						/* translators: %s: a list of class names. */
						__( 'Also rename %s', 'kntnt-global-styles' ),
						shortList( parts, 6 )
					) }
					checked={ withParts }
					disabled={ isBusy }
					onChange={ ( isOn ) => {
						setWithParts( isOn );
						if ( isReviewed ) {
							run( () => review( isOn ) );
						}
					} }
				/>
			) }
			{ notice }{ ' ' }
			{ isReviewed && (
				<RenameReview
					plans={ plans }
					isReplacing={ !! others }
					onRename={ onRename }
				/>
			) }
		</>
	);
}
