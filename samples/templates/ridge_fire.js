const list = document.getElementById("people");
const more = document.getElementById("more");
let page = 0;

function line(tag, text) {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function card(person) {
  const article = Object.assign(document.createElement("article"), { className: "person" });
  article.append(
    line("h2", person.name),
    line("p", `Age: ${person.age}`),
    line("p", `Status: ${person.status}`),
    line("p", `Last seen at: ${person.last_known_location}`),
  );
  return article;
}

async function loadMore() {
  page += 1;
  const reply = await (await fetch(`api/people?page=${page}&per_page=4`)).json();
  list.append(...reply.people.map(card));
  document.getElementById("count").textContent = `${reply.total} people`;
  more.hidden = list.children.length >= reply.total;
}

more.addEventListener("click", loadMore);
loadMore();
