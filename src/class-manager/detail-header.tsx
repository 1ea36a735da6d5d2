import { Button } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { __, isRTL } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';

/** Heads a view of one class, and takes the focus from the list that it replaces. */
export function DetailHeader( {
	title,
	backLabel = __( 'Back to all classes', 'kntnt-global-styles' ),
	onBack,
	children,
}: {
	title: string;
	backLabel?: string;
	onBack: () => void;
	/** What can be done with it. */
	children?: React.ReactNode;
} ): JSX.Element {
	const focusHere = useRefEffect(
		( element: HTMLElement ) => element.focus(),
		[]
	);
	return (
		<div className="kntnt-global-styles-row">
			<Button
				ref={ focusHere }
				size="compact"
				icon={ isRTL() ? chevronRight : chevronLeft }
				label={ backLabel }
				showTooltip={ false }
				onClick={ onBack }
			/>
			<h2>
				<bdi>{ title }</bdi>
			</h2>
			{ children && (
				<div className="kntnt-global-styles-class__actions">
					{ children }
				</div>
			) }
		</div>
	);
}
