// The menu of a narrow page. TypeDoc's own opens only by pointer.
const trigger = document.getElementById('tsd-toolbar-menu-trigger');
const menu = document.querySelector('.col-sidebar');
const { classList } = document.documentElement;

function show(isOpen) {
  classList.toggle('has-menu', isOpen);
  trigger.ariaExpanded = String(isOpen);
}

trigger.addEventListener('click', () => {
  show(true);
  menu.querySelector('summary, a').focus();
});

document.addEventListener('keydown', ({ key }) => {
  if (key !== 'Escape' || !classList.contains('has-menu')) return;
  show(false);
  trigger.focus();
});

menu.addEventListener('click', ({ target }) => target.closest('a') && show(false));
document.querySelector('.overlay').addEventListener('click', () => show(false));
document.addEventListener('focusin', ({ target }) => menu.contains(target) || show(false));
