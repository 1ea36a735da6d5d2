import { Button } from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { __, isRTL } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';

/** Heads a view of one class, and takes the focus from the list that it replaces. */
export function DetailHeader( {
	title,
	onBack,
}: {
	title: string;
	onBack: () => void;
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
				label={ __( 'Back to all classes', 'kntnt-global-styles' ) }
				showTooltip={ false }
				onClick={ onBack }
			/>
			<h2>
				<bdi>{ title }</bdi>
			</h2>
		</div>
	);
}
