-- Uses the set-up from the manual as a user would, and writes what Neovim showed to result.json.
local function wait_for(what, condition)
  assert(vim.wait(90000, condition, 20), "Neovim never showed " .. what)
end

local function press(keys)
  vim.api.nvim_feedkeys(keys, "x", false)
end

local function use()
  local result = {}
  vim.cmd("edit a.cpp")
  wait_for("a diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local diagnostic = vim.diagnostic.get(0)[1]
  result.diagnostic = { line = diagnostic.lnum, code = diagnostic.code }
  vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, diagnostic.col })

  press("K")
  wait_for("a hover", function() return #vim.api.nvim_list_wins() > 1 end)
  result.hover = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2]), 0, -1, true)

  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  press("gra")
  wait_for("the fix", function() return #vim.diagnostic.get(0) == 0 and vim.bo.modified end)
  vim.cmd("write")
  return result
end

local _, result = pcall(use)
vim.fn.writefile({ vim.fn.json_encode(result) }, "result.json")
vim.cmd("qall!")
