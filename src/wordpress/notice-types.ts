export type NoticeStatus = 'success' | 'info' | 'warning' | 'error';

export interface NoticeAction {
	label: string;
	onClick: () => void;
}
