import {
	Button,
	DropdownMenu,
	MenuGroup,
	MenuItem,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { plus } from '@wordpress/icons';
import { usePopoverProps } from '../ui/use-popover-props';
import type { Variant } from '../css/edits/add-rule';
import { isolated, sprintf } from '../wordpress/sprintf';
import type { Breakpoint } from './breakpoints';

const STATES = [ ':hover', ':focus', ':focus-visible', ':active' ];

interface Props {
	name: string;
	hasRule: boolean;
	getBreakpoints: () => Breakpoint[];
	onAdd: ( variant: Variant ) => void;
}

/** Starts a class's first rule, or adds a state or a breakpoint to it. */
export function AddMenu( {
	name,
	hasRule,
	getBreakpoints,
	onAdd,
}: Props ): JSX.Element {
	const popoverProps = usePopoverProps();

	function renderItems( { onClose }: { onClose: () => void } ): JSX.Element {
		const add = ( variant: Variant ) => (): void => {
			onClose();
			onAdd( variant );
		};
		return (
			<>
				<MenuGroup label={ __( 'State', 'kntnt-global-styles' ) }>
					{ STATES.map( ( state ) => (
						<MenuItem key={ state } onClick={ add( { state } ) }>
							<bdi dir="ltr">{ state }</bdi>
						</MenuItem>
					) ) }
				</MenuGroup>
				<MenuGroup label={ __( 'Breakpoint', 'kntnt-global-styles' ) }>
					{ getBreakpoints().map( ( { prelude, label } ) => (
						<MenuItem
							key={ prelude }
							onClick={ add( { breakpoint: prelude } ) }
						>
							{ label && <>{ label }&nbsp;</> }
							<bdi dir="ltr">
								{ prelude.replace( /^@media\s*/i, '' ) }
							</bdi>
						</MenuItem>
					) ) }
				</MenuGroup>
			</>
		);
	}

	if ( ! hasRule ) {
		return (
			<Button
				size="small"
				variant="tertiary"
				onClick={ () => onAdd( {} ) }
			>
				{ sprintf(
					/* translators: %s: a class name. */
					__( 'Start a rule for %s', 'kntnt-global-styles' ),
					name
				) }
			</Button>
		);
	}
	return (
		<DropdownMenu
			icon={ plus }
			text={ isolated( name ) }
			label={ sprintf(
				/* translators: %s: a class name. */
				__( 'Add a state or breakpoint to %s', 'kntnt-global-styles' ),
				name
			) }
			toggleProps={ {
				size: 'small',
				variant: 'secondary',
				showTooltip: true,
			} }
			popoverProps={ { ...popoverProps, placement: 'bottom-start' } }
		>
			{ renderItems }
		</DropdownMenu>
	);
}
