import { IndexProgress } from '../ui/index-progress';
import { useRequest } from '../ui/use-request';
import { useTask } from '../ui/use-task';
import { ReportView } from './report-view';
import { SettingsForm } from './settings-form';
import type { Apply, Report, Settings } from './types';
import { useOnPublish } from '../ui/use-on-publish';
import './optimize.css';

export default function OptimizeTab(): JSX.Element {
	const settings = useRequest< Settings >( '/settings' );
	const report = useRequest< Report >( '/optimize' );
	const { run, notice } = useTask();
	useOnPublish( report.reload );

	const apply: Apply = ( change, text ) =>
		run( async () => {
			await change();
			settings.reload();
			report.reload();
			return { status: 'success', text };
		} );

	return (
		<>
			<IndexProgress onDone={ report.reload } />
			{ notice }
			{ settings.data ? (
				<div className="kntnt-global-styles-scroll kntnt-global-styles-optimize">
					<SettingsForm saved={ settings.data } apply={ apply } />
					<div className="kntnt-global-styles-optimize__column">
						{ report.data ? (
							<ReportView
								report={ report.data }
								settings={ settings.data }
								apply={ apply }
							/>
						) : (
							report.placeholder
						) }
					</div>
				</div>
			) : (
				settings.placeholder
			) }
		</>
	);
}
