@param String title
@param String caption
<figcaption><strong>${title}</strong> <span>${caption}</span></figcaption>
