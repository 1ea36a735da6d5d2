import { NoticeList, SnackbarList } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';

type Snackbars = React.ComponentProps< typeof SnackbarList >[ 'notices' ];
type Banners = React.ComponentProps< typeof NoticeList >[ 'notices' ];

/** Shows core's notices, which the block editors do for us and an admin screen does not. */
export function ScreenNotices(): JSX.Element {
	const notices = useSelect(
		( select ) => select( noticesStore ).getNotices(),
		[]
	);
	const { removeNotice } = useDispatch( noticesStore );
	const ofType = ( wanted: string ): unknown =>
		notices.filter( ( { type } ) => type === wanted );
	return (
		<>
			<NoticeList
				notices={ ofType( 'default' ) as Banners }
				onRemove={ removeNotice }
			/>
			<SnackbarList
				className="kntnt-global-styles-screen__snackbars"
				notices={ ofType( 'snackbar' ) as Snackbars }
				onRemove={ removeNotice }
			/>
		</>
	);
}
