import { Button, Notice, Spinner, TextControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import {
	useEffect,
	useId,
	useMemo,
	useRef,
	useState,
} from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { hintLine } from '../draft/hint-line';
import { rulesOf } from '../canvas/canvas-classes';
import { store } from '../store';
import { DialogButtons } from '../ui/dialog-buttons';
import { objectionTo, tidyName } from '../wordpress/class-name';
import { classesIn } from '../css/classes';
import { readSheet } from '../css/sheet';
import { RetryNotice } from '../ui/retry-notice';
import { useRequest } from '../ui/use-request';
import { messageOf } from '../wordpress/message-of';
import { sprintf } from '../wordpress/sprintf';
import type { Moving } from './plan';
import { PlanView, summaryOf } from './plan-view';
import { usePlan } from './use-plan';

interface Props {
	clientId: string;
	onMove: ( name: string, css: string, moving: Moving ) => void;
	onCancel: () => void;
}

/** Why a new class cannot have a name, as the page tells. */
async function clashOf(
	moving: Moving,
	name: string
): Promise< string | undefined > {
	try {
		return ( await moving.acceptsName( name ) )
			? undefined
			: sprintf(
					/* translators: %s: a class name. */
					__(
						'The theme or a plugin uses “%s” on the site, so the page would change. Choose another name.',
						'kntnt-global-styles'
					),
					name
				);
	} catch ( error ) {
		return messageOf( error );
	}
}

/** Asks for the class, and shows what will be written to it. */
export function MoveForm( { clientId, onMove, onCancel }: Props ): JSX.Element {
	const listId = useId();
	const text = useSelect( ( select ) => select( store ).getText() ?? '', [] );
	const defined = useMemo( () => classesIn( readSheet( text ) ), [ text ] );
	const [ typed, setTyped ] = useState( '' );
	const [ isConfirmed, setIsConfirmed ] = useState( false );
	const name = tidyName( typed );
	// It is asked for once there is a name, so that the trial has the server first.
	const { data: counted } = useRequest< { name: string; uses: number }[] >(
		name ? '/classes' : undefined
	);
	// The theme may have rules for it, and content may have it with no rule yet.
	const exists =
		!! name &&
		( defined.has( name ) ||
			rulesOf( name ).length > 0 ||
			!! counted?.some( ( row ) => row.name === name && row.uses > 0 ) );
	const { plan, step, error, retry } = usePlan(
		clientId,
		exists ? name : ''
	);
	const [ nameError, setNameError ] = useState< string >();
	const objection = defined.has( name ) ? undefined : objectionTo( name );
	const shownName = objection ? __( 'name', 'kntnt-global-styles' ) : name;
	const moving = plan?.moving;
	const css = moving
		? hintLine( shownName ) + moving.rulesFor( shownName )
		: '';
	const isTrying = ! plan && ! error;

	// Enter may come before the trial has ended.
	const isDue = isConfirmed && ! objection && ! nameError && !! css;
	const move = useRef( onMove );
	move.current = onMove;
	useEffect( () => {
		if ( ! isDue || ! moving ) {
			return;
		}
		let isWanted = true;
		( exists
			? Promise.resolve( undefined )
			: clashOf( moving, name )
		).then( ( clash ) => {
			if ( isWanted && clash ) {
				setNameError( clash );
			} else if ( isWanted ) {
				move.current( name, css, moving );
			}
		} );
		return () => {
			isWanted = false;
		};
	}, [ isDue, exists, moving, name, css ] );

	return (
		<form
			className="kntnt-global-styles-move"
			onSubmit={ ( event ) => {
				event.preventDefault();
				setIsConfirmed( true );
				setNameError( undefined );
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
					exists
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
				{ [ ...defined.keys() ]
					.filter( ( each ) => name && each.startsWith( name ) )
					.slice( 0, 20 )
					.map( ( each ) => (
						<option key={ each } value={ each } />
					) ) }
			</datalist>
			{ isConfirmed && ( objection || nameError ) && (
				<Notice status="error" isDismissible={ false }>
					{ objection ?? nameError }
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
				{ plan && summaryOf( plan ) }
				{ isTrying && (
					<>
						{ step ??
							__(
								'Looking for a page that shows the block…',
								'kntnt-global-styles'
							) }
						<Spinner />
					</>
				) }
			</p>
			{ plan && <PlanView plan={ plan } css={ css } /> }
			<DialogButtons onCancel={ onCancel }>
				<Button
					__next40pxDefaultSize
					type="submit"
					variant="primary"
					isBusy={
						isDue || ( isConfirmed && ! objection && isTrying )
					}
					disabled={ ! isTrying && ! css }
					accessibleWhenDisabled
				>
					{ __( 'Move styles', 'kntnt-global-styles' ) }
				</Button>
			</DialogButtons>
		</form>
	);
}
