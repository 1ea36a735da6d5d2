import { Button, TextControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { request } from '../wordpress/api';
import { useTask } from '../ui/use-task';
import { DetailHeader } from './detail-header';
import { RenameReview, type Plan } from './rename-review';
import type { Job } from './rename-run';
import { UsageList } from './usage-list';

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
	const { run, isBusy, notice } = useTask();
	const to = typed.trim().replace( /^\./, '' );
	const shown = plan?.to === to ? plan : undefined;

	function review( event: React.FormEvent ): void {
		event.preventDefault();
		setPlan( undefined );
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
			<DetailHeader title={ name } onBack={ onBack } />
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
			{ shown ? (
				<RenameReview
					from={ name }
					to={ to }
					plan={ shown }
					onRename={ onRename }
				/>
			) : (
				<div className="kntnt-global-styles-scroll">
					<UsageList name={ name } />
				</div>
			) }
		</div>
	);
}
