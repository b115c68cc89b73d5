export const VERSION: string = "0.3.0";
