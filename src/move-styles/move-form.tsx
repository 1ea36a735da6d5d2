import {
	Button,
	Flex,
	Notice,
	Spinner,
	TextControl,
} from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useId, useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { hintLine } from '../draft/hint-line';
import { rulesOf } from '../preview/canvas-classes';
import { store } from '../store';
import { objectionTo, tidyName } from '../text/class-name';
import { classesIn } from '../text/class-rules';
import { selectorOf } from '../text/spelling';
import { RetryNotice } from '../ui/retry-notice';
import { useRequest } from '../ui/use-request';
import type { Plan } from './plan';
import { usePlan } from './use-plan';
import { writeCss } from './write-css';

interface Props {
	clientId: string;
	onMove: ( name: string, css: string, plan: Plan ) => void;
	onCancel: () => void;
}

function Kept( { kept }: Plan ): JSX.Element {
	return (
		<Notice status="warning" isDismissible={ false }>
			{ __(
				'These stay on the block, since the page would change:',
				'kntnt-global-styles'
			) }
			<ul>
				{ kept.map( ( { label, reason } ) => (
					<li key={ label }>
						<strong>{ label }</strong>. { reason }
					</li>
				) ) }
			</ul>
		</Notice>
	);
}

/** Asks for the class, and shows what will be written to it. */
export function MoveForm( { clientId, onMove, onCancel }: Props ): JSX.Element {
	const listId = useId();
	const text = useSelect( ( select ) => select( store ).getText() ?? '', [] );
	const defined = useMemo( () => classesIn( text ), [ text ] );
	const [ typed, setTyped ] = useState( '' );
	const [ isConfirmed, setIsConfirmed ] = useState( false );
	const name = tidyName( typed );
	const { data: counted } =
		useRequest< { name: string; uses: number }[] >( '/classes' );
	// The theme may have rules for it, and content may have it with no rule yet.
	const exists =
		!! name && ( defined.has( name ) || rulesOf( name ).length > 0 );
	const isInUse = counted?.some(
		( row ) => row.name === name && row.uses > 0
	);
	const {
		plan,
		breakpoints = {},
		error,
		retry,
	} = usePlan( clientId, exists ? name : '' );
	const objection = defined.has( name ) ? undefined : objectionTo( name );
	const shownName = objection ? __( 'name', 'kntnt-global-styles' ) : name;
	const css = plan?.moved.length
		? hintLine( shownName ) +
			writeCss( selectorOf( shownName ), plan.placed, breakpoints )
		: '';

	// Enter may come before the trial has ended.
	useEffect( () => {
		if ( isConfirmed && ! objection && plan && css ) {
			onMove( name, css, plan );
		}
	} );

	return (
		<form
			className="kntnt-global-styles-move"
			onSubmit={ ( event ) => {
				event.preventDefault();
				setIsConfirmed( true );
			} }
		>
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				dir="ltr"
				autoComplete="off"
				list={ listId }
				label={ __( 'Class name', 'kntnt-global-styles' ) }
				help={
					exists || isInUse
						? sprintf(
								/* translators: %s: a class name. */
								__(
									'“%s” exists. This block gets its rules too, and all that has it gets these.',
									'kntnt-global-styles'
								),
								name
							)
						: __(
								'A new class, or one that exists.',
								'kntnt-global-styles'
							)
				}
				value={ typed }
				onChange={ ( value ) => {
					setTyped( value );
					setIsConfirmed( false );
				} }
			/>
			<datalist id={ listId }>
				{ [ ...defined ]
					.filter( ( each ) => name && each.startsWith( name ) )
					.slice( 0, 20 )
					.map( ( each ) => (
						<option key={ each } value={ each } />
					) ) }
			</datalist>
			{ isConfirmed && objection && (
				<Notice status="error" isDismissible={ false }>
					{ objection }
				</Notice>
			) }
			{ error && (
				<RetryNotice onRetry={ retry }>
					{ sprintf(
						/* translators: %s: an error message. */
						__(
							'The move could not be tried, so nothing has changed. %s',
							'kntnt-global-styles'
						),
						error
					) }
				</RetryNotice>
			) }
			<p role="status">
				{ ! plan && ! error && (
					<>
						{ __(
							'Trying the move on the site’s own styles…',
							'kntnt-global-styles'
						) }
						<Spinner />
					</>
				) }
				{ plan &&
					( css
						? sprintf(
								/* translators: %s: a list of settings, such as "Padding, Font size". */
								__( 'Moves: %s.', 'kntnt-global-styles' ),
								plan.moved.join( ', ' )
							)
						: __(
								'Nothing can move from this block.',
								'kntnt-global-styles'
							) ) }
			</p>
			{ css && <pre dir="ltr">{ css }</pre> }
			{ plan && plan.kept.length > 0 && <Kept { ...plan } /> }
			<Flex justify="flex-end">
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ onCancel }
				>
					{ __( 'Cancel', 'kntnt-global-styles' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					type="submit"
					variant="primary"
					isBusy={ isConfirmed && ! objection && ! plan && ! error }
					disabled={ !! plan && ! css }
					accessibleWhenDisabled
				>
					{ __( 'Move styles', 'kntnt-global-styles' ) }
				</Button>
			</Flex>
		</form>
	);
}
