import { RadioControl, TextControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { sprintf } from '../wordpress/sprintf';
import type { Arrival, Decision, Decisions } from './arrival';
import type { CssName } from '../css/needs';
import { canBeRenamed, nameOf, withName } from './renaming';

/** Why a subject cannot have the new name that is decided for it, if it cannot. */
export function faultOf(
	subject: CssName,
	arrival: Arrival,
	decisions: Decisions
): string | undefined {
	const { action, name } = decisions.get( subject ) ?? { name: '' };
	if ( action !== 'rename' ) {
		return undefined;
	}
	if (
		subject.startsWith( '--' )
			? ! /^--[\p{L}\d_-]+$/u.test( name )
			: ! /^(?!--)[\p{L}\d_:-]+$/u.test( name )
	) {
		return subject.startsWith( '--' )
			? __(
					'Start with --, and go on with letters, digits, - or _.',
					'kntnt-global-styles'
				)
			: __( 'Use letters, digits, - and _.', 'kntnt-global-styles' );
	}
	const wanted = withName( subject, name );
	const isChosenTwice = [ ...decisions ].some(
		( [ other, decision ] ) =>
			other !== subject &&
			decision.action === 'rename' &&
			withName( other, decision.name ) === wanted
	);
	return arrival.isTaken( wanted ) || isChosenTwice
		? __( 'That name is taken.', 'kntnt-global-styles' )
		: undefined;
}

function freeName( subject: CssName, arrival: Arrival ): string {
	let count = 2;
	while ( arrival.isTaken( `${ subject }-${ count }` ) ) {
		count++;
	}
	return `${ nameOf( subject ) }-${ count }`;
}

interface Props {
	subject: CssName;
	arrival: Arrival;
	decisions: Decisions;
	onDecide: ( decision: Decision ) => void;
}

/** Asks what to do with something that the site has otherwise. */
export function Question( {
	subject,
	arrival,
	decisions,
	onDecide,
}: Props ): JSX.Element {
	const { action, name } = decisions.get( subject ) ?? {
		action: 'keep',
		name: freeName( subject, arrival ),
	};
	const fault = faultOf( subject, arrival, decisions );
	const options = [
		{
			value: 'keep',
			label: __( 'Keep the site’s', 'kntnt-global-styles' ),
		},
		{
			value: 'take',
			label: __(
				'Take the new one, everywhere on the site',
				'kntnt-global-styles'
			),
		},
		{
			value: 'rename',
			label: __( 'Add it under another name', 'kntnt-global-styles' ),
		},
	];
	return (
		<div className="kntnt-global-styles-arrival__question">
			<RadioControl
				label={ sprintf(
					/* translators: %s: a CSS class, variable, animation or font. */
					__( 'This site has another %s', 'kntnt-global-styles' ),
					subject
				) }
				selected={ action }
				options={
					canBeRenamed( subject ) ? options : options.slice( 0, -1 )
				}
				onChange={ ( chosen ) =>
					onDecide( { action: chosen as Decision[ 'action' ], name } )
				}
			/>
			{ action === 'rename' && (
				<TextControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					dir="ltr"
					label={ sprintf(
						/* translators: %s: a CSS class, variable or animation. */
						__( 'New name for %s', 'kntnt-global-styles' ),
						subject
					) }
					value={ name }
					help={ fault && <span role="alert">{ fault }</span> }
					aria-invalid={ !! fault }
					onChange={ ( typed ) =>
						onDecide( {
							action,
							name: typed.trim().replace( /^\./, '' ),
						} )
					}
				/>
			) }
		</div>
	);
}
