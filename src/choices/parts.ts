export { BlockChoices, SelectionChoices } from './block-choices';
export { BlockStyles } from './block-styles';
export { FieldChoices } from './field-choices';
