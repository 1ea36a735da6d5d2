import {
	Button,
	CheckboxControl,
	Notice,
	TextControl,
} from '@wordpress/components';
import { useRefEffect } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';
import { request } from '../wordpress/api';
import { useTask } from '../ui/use-task';
import type { Job } from './rename-run';
import { UsageList } from './usage-list';

interface Plan {
	selectors: number;
	hint: boolean;
	uses: number;
	exists: boolean;
}

interface Props {
	name: string;
	/** A rename works on the published stylesheet, which other text would then conflict with. */
	hasUnpublished: boolean;
	onBack: () => void;
	onRename: ( job: Job ) => void;
}

/** Where a class is used, and the form that renames it after showing what would change. */
export function ClassDetail( {
	name,
	hasUnpublished,
	onBack,
	onRename,
}: Props ): JSX.Element {
	const [ typed, setTyped ] = useState( '' );
	const [ plan, setPlan ] = useState< Plan & { to: string } >();
	const [ merge, setMerge ] = useState( false );
	const { run, isBusy, notice } = useTask();
	const focusHere = useRefEffect(
		( element: HTMLElement ) => element.focus(),
		[]
	);
	const to = typed.trim().replace( /^\./, '' );
	const shown = plan?.to === to ? plan : undefined;

	function review( event: React.FormEvent ): void {
		event.preventDefault();
		setMerge( false );
		run( async () =>
			setPlan( {
				...( await request< Plan >(
					`/rename/plan?${ new URLSearchParams( { from: name, to } ) }`
				) ),
				to,
			} )
		);
	}

	return (
		<div className="kntnt-global-styles-stack kntnt-global-styles-class">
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
					<bdi>{ name }</bdi>
				</h2>
			</div>
			{ hasUnpublished ? (
				<p className="kntnt-global-styles-help">
					{ __(
						'To rename the class, first publish or discard your changes to the stylesheet.',
						'kntnt-global-styles'
					) }
				</p>
			) : (
				<form
					className="kntnt-global-styles-row is-form"
					onSubmit={ review }
				>
					<TextControl
						__next40pxDefaultSize
						__nextHasNoMarginBottom
						dir="ltr"
						autoComplete="off"
						label={ __( 'New name', 'kntnt-global-styles' ) }
						value={ typed }
						onChange={ setTyped }
					/>
					<Button
						__next40pxDefaultSize
						type="submit"
						variant="secondary"
						isBusy={ isBusy }
					>
						{ __( 'Review rename', 'kntnt-global-styles' ) }
					</Button>
				</form>
			) }
			{ notice }
			{ shown && (
				<>
					<Notice
						status={ shown.exists ? 'warning' : 'info' }
						isDismissible={ false }
					>
						{ sprintf(
							/* translators: 1: a number of selectors, 2: a number of hints, 3: a number of posts, widgets and templates. */
							__(
								'Selectors: %1$d. Hints: %2$d. Pieces of content: %3$d.',
								'kntnt-global-styles'
							),
							shown.selectors,
							Number( shown.hint ),
							shown.uses
						) }{ ' ' }
						{ __(
							'The rename is published at once, and each changed post gets a revision.',
							'kntnt-global-styles'
						) }
					</Notice>
					<div className="kntnt-global-styles-row">
						{ shown.exists && (
							<CheckboxControl
								__nextHasNoMarginBottom
								label={ sprintf(
									/* translators: %s: a class name. */
									__(
										'“%s” exists already. Merge the two classes.',
										'kntnt-global-styles'
									),
									to
								) }
								checked={ merge }
								onChange={ setMerge }
							/>
						) }
						<Button
							__next40pxDefaultSize
							variant="primary"
							disabled={ shown.exists && ! merge }
							accessibleWhenDisabled
							onClick={ () =>
								onRename( { from: name, to, merge } )
							}
						>
							{ __( 'Rename', 'kntnt-global-styles' ) }
						</Button>
					</div>
				</>
			) }
			<div className="kntnt-global-styles-scroll">
				<UsageList name={ name } withObstacles={ !! shown } />
			</div>
		</div>
	);
}
