export const sendMail = () => {
  throw new Error('The real mailer ran');
};
